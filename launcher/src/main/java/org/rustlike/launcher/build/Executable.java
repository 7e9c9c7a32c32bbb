package org.rustlike.launcher.build;

import java.nio.file.Path;
import java.util.Map;
import org.rustlike.check.CheckResult;
import org.rustlike.resolve.graph.CrateData;

/** A checked program, with the variables and the folder that Cargo would start it with. */
public record Executable(CrateData crate, CheckResult result, Map<String, String> variables, Path folder) {}
