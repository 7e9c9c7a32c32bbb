/** Chooses the versions and the features of a workspace's dependencies, and keeps the lock file. */
package org.rustlike.launcher.resolution;
