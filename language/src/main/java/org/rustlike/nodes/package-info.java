/**
 * The nodes that Truffle runs and compiles, in sub-packages by subject. Lowering knows every type, so it picks each
 * node's kind beforehand. What depends on the values, such as a callee or a branch, is a specialisation or a profile.
 */
package org.rustlike.nodes;
