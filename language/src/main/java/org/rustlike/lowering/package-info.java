/**
 * Turns the typed tree into nodes, lazily: one tree for each function and list of type arguments. {@link
 * org.rustlike.lowering.Layout} says how a type is held and {@link org.rustlike.lowering.Location} where one value is; an
 * {@link org.rustlike.lowering.Activation} ties together the classes that lower each kind of expression.
 */
package org.rustlike.lowering;
