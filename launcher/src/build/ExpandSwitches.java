import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.CodeTransform;
import java.lang.classfile.Label;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rewrites each {@code switch} over types in a jar into a chain of {@code instanceof}. The JVM would generate a class
 * for each such switch when it first runs, which the ahead-of-time cache cannot hold.
 *
 * <p>Usage: {@code java ExpandSwitches.java JAR DEPENDENCY...}
 */
public final class ExpandSwitches {
    private static final MethodTypeDesc CHOOSER = MethodTypeDesc.of(CD_int, CD_Object, CD_int);
    private static final int HIDDEN = ClassFile.ACC_PRIVATE | ClassFile.ACC_STATIC | ClassFile.ACC_SYNTHETIC;

    private ExpandSwitches() {}

    public static void main(String[] jars) throws IOException {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) {
            urls[i] = Path.of(jars[i]).toUri().toURL();
        }
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(jars[0]));
                URLClassLoader classes = new URLClassLoader(urls);
                Stream<Path> entries = Files.walk(jar.getPath("/"))) {
            ClassFile files = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(
                    ClassHierarchyResolver.ofResourceParsing(classes).cached()));
            for (Path entry :
                    entries.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassModel model = files.parse(entry);
                if (model.attributes().stream()
                        .anyMatch(each -> each.attributeName().equalsString("BootstrapMethods"))) {
                    Files.write(entry, expand(files, model));
                }
            }
        }
    }

    private static byte[] expand(ClassFile files, ClassModel model) {
        List<List<ConstantDesc>> switches = new ArrayList<>();
        CodeTransform calls = (code, element) -> {
            if (element instanceof InvokeDynamicInstruction call
                    && call.name().equalsString("typeSwitch")
                    && call.bootstrapArgs().stream().allMatch(ClassDesc.class::isInstance)) {
                code.invokestatic(
                        model.thisClass().asSymbol(),
                        "switch$" + switches.size(),
                        CHOOSER,
                        model.flags().has(AccessFlag.INTERFACE));
                switches.add(call.bootstrapArgs());
            } else {
                code.with(element);
            }
        };
        ClassTransform choosers = ClassTransform.endHandler(builder -> {
            for (int i = 0; i < switches.size(); i++) {
                List<ConstantDesc> cases = switches.get(i);
                builder.withMethodBody("switch$" + i, CHOOSER, HIDDEN, code -> choose(code, cases));
            }
        });
        return files.transformClass(
                model, ClassTransform.transformingMethodBodies(calls).andThen(choosers));
    }

    /** As the bootstrap does: -1 for null, or else the first case that fits, from the one that a failed guard restarts at. */
    private static void choose(CodeBuilder code, List<ConstantDesc> cases) {
        Label present = code.newLabel();
        code.aload(0).ifnonnull(present).iconst_m1().ireturn().labelBinding(present);
        for (int i = 0; i < cases.size(); i++) {
            Label next = code.newLabel();
            code.aload(0).instanceOf((ClassDesc) cases.get(i)).ifeq(next);
            code.iload(1)
                    .loadConstant(i)
                    .if_icmpgt(next)
                    .loadConstant(i)
                    .ireturn()
                    .labelBinding(next);
        }
        code.loadConstant(cases.size()).ireturn();
    }
}
