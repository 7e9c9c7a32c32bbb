package org.rustlike.launcher.registry;

import java.nio.file.Path;
import java.util.List;
import org.rustlike.launcher.manifest.Summary;

/** A place that has versions of packages. */
interface PackageSource {
    List<Summary> versionsOf(String name);

    /** The folder with the package's files, which are fetched if need be. */
    Path folderOf(Summary summary);
}
