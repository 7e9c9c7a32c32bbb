/** The Truffle language {@code rustlike}, which joins the front end to the back end. Embedders reach it through the polyglot API. */
package org.rustlike;
