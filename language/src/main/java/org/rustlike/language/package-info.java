/**
 * The Truffle language {@code rustlike}, which joins the front end to the back end: it checks a source, and runs it as
 * a script, a process, a set of tests or an input of the REPL.
 */
package org.rustlike.language;
