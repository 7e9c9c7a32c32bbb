/**
 * Type inference for one body at a time. {@link org.rustlike.types.infer.Inference} holds the state, and one class for
 * each subject turns syntax into a typed tree whose types may still hold variables.
 */
package org.rustlike.types.infer;
