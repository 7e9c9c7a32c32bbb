/** Turns resolved packages into checked crates: runs their build scripts, and extracts their documentation tests. */
package org.rustlike.launcher.build;
