/**
 * The base classes of all nodes and the root of a function, with the constants and slots that the bases test for to
 * spare the interpreter a call.
 */
package org.rustlike.nodes.core;
