/** The insides of the inverse solver. Not part of the API: the module does not export it. */
package dev.kinegen.runtime.solver;
