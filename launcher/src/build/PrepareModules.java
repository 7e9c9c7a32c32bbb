import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.attribute.ModuleHashesAttribute;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the extracted {@code java.base} in the given folder fit to be linked a second time. */
final class PrepareModules {
    private PrepareModules() {}

    public static void main(String[] arguments) throws IOException {
        Path base = Path.of(arguments[0], "java.base");
        // The hashes are those of the packed modules, and extracted ones have none to compare.
        ClassFile classFiles = ClassFile.of();
        Path descriptor = base.resolve("module-info.class");
        Files.write(
                descriptor,
                classFiles.transformClass(
                        classFiles.parse(descriptor),
                        ClassTransform.dropping(ModuleHashesAttribute.class::isInstance)));
        // The linker writes these again.
        try (DirectoryStream<Path> generated =
                Files.newDirectoryStream(base.resolve("jdk/internal/module"), "SystemModules$*")) {
            for (Path file : generated) {
                Files.delete(file);
            }
        }
    }
}
