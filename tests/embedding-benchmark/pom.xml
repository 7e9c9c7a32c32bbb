<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rustlike</groupId>
    <artifactId>rustlike-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>rustlike-embedding-benchmark</artifactId>
  <name>RustLike embedding benchmark</name>

  <properties>
    <jmh.version>1.37</jmh.version>
    <!-- JMH's own arguments, such as a pattern for the benchmarks to run. -->
    <jmh.arguments>Benchmark</jmh.arguments>
    <compiler.jars>${project.basedir}/../../launcher/target/lib</compiler.jars>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.rustlike</groupId>
      <artifactId>rustlike-launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.js</groupId>
      <artifactId>js-language</artifactId>
      <version>${graalvm.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.self="override">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>java</executable>
              <commandlineArgs>-XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow --upgrade-module-path "${compiler.jars}/compiler.jar${path.separator}${compiler.jars}/truffle-compiler.jar${path.separator}${compiler.jars}/word.jar${path.separator}${compiler.jars}/collections.jar" -classpath %classpath org.openjdk.jmh.Main ${jmh.arguments}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
