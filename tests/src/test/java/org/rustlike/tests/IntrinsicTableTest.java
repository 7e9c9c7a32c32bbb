package org.rustlike.tests;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.Test;
import org.rustlike.lowering.intrinsics.IntrinsicTable;

/** The back end's table and the library's declarations name the same intrinsics. */
public class IntrinsicTableTest {
    private static final Pattern WITHOUT_BODY =
            Pattern.compile("^pub (?:const )?fn (\\w+)[^{}]*?;$", Pattern.MULTILINE);

    @Test
    public void eachDeclarationHasARuleAndEachRuleADeclaration() throws IOException {
        String library = Files.readString(
                        Repository.ROOT.resolve("language/src/main/resources/org/rustlike/std/intrinsics.rs"))
                + Files.readString(Repository.ROOT.resolve("language/src/main/resources/org/rustlike/std/ptr/rt.rs"));
        assertEquals(
                WITHOUT_BODY
                        .matcher(library)
                        .results()
                        .map(match -> match.group(1))
                        .sorted()
                        .toList(),
                new IntrinsicTable().names().stream().sorted().toList());
    }
}
