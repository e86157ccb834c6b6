/** The loops of a batch. Not part of the API: the module does not export it. */
package dev.kinegen.runtime.batch;
