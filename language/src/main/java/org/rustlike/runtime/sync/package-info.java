/** How a script's threads wait for each other. The library builds its locks and channels on this. */
package org.rustlike.runtime.sync;
