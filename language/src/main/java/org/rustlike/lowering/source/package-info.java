/**
 * Translates the front end's files, spans and errors into Truffle's sources and exceptions.
 */
package org.rustlike.lowering.source;
