/** Finds and fetches packages: from folders, git repositories and sparse registries. */
package org.rustlike.launcher.registry;
