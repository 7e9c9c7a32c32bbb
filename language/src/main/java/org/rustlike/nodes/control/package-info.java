/**
 * Blocks, branches, loops and jumps, and the scopes that drop values on every way out.
 */
package org.rustlike.nodes.control;
