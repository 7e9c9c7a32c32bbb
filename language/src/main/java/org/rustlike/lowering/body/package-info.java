/**
 * Lowers the bodies of functions, with a class for each kind of expression. {@code Lowering} holds one program's code,
 * and {@code BodyLowering} is the place to start reading.
 */
package org.rustlike.lowering.body;
