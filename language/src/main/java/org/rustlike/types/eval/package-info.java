/** Evaluation before the program runs: array lengths, discriminants, constant patterns, and arithmetic that must fail. */
package org.rustlike.types.eval;
