/**
 * A context's streams, files and environment, all reached through Truffle's {@code Env} and so within the host's
 * permissions.
 */
package org.rustlike.runtime.io;
