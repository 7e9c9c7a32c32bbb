/**
 * The fourth stage: moves, mutability and borrows. A body becomes a graph of accesses to places, and its types give
 * constraints between lifetimes. A loan lasts as long as some variable that may hold it is still to be used.
 */
package org.rustlike.ownership;
