/** Reads Cargo's manifests: packages, their targets and dependencies, and workspaces. */
package org.rustlike.launcher.manifest;
