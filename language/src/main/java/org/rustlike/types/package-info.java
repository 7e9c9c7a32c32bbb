/**
 * The third stage: types, traits and the typed tree. This package holds the data and {@link
 * org.rustlike.types.Program}, through which later stages ask questions; its sub-packages work out the answers.
 */
package org.rustlike.types;
