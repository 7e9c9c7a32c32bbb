<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rustlike</groupId>
    <artifactId>rustlike-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>rustlike-native</artifactId>
  <packaging>pom</packaging>
  <name>RustLike native image</name>

  <dependencies>
    <dependency>
      <groupId>org.rustlike</groupId>
      <artifactId>rustlike-launcher</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- A GraalVM JDK brings its own compiler. -->
        <exclusion>
          <groupId>org.graalvm.compiler</groupId>
          <artifactId>compiler</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>native</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.graalvm.buildtools</groupId>
            <artifactId>native-maven-plugin</artifactId>
            <version>0.11.5</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile-no-fork</goal>
                </goals>
              </execution>
            </executions>
            <configuration>
              <imageName>rlk</imageName>
              <mainClass>org.rustlike.launcher.Main</mainClass>
              <skipNativeBuildForPom>false</skipNativeBuildForPom>
              <buildArgs>
                <buildArg>--no-fallback</buildArg>
                <buildArg>--enable-native-access=ALL-UNNAMED</buildArg>
              </buildArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
