/**
 * The final form of a class, in no language: what is inlined, what things are called, where the
 * signs stand, and where long methods are split.
 */
@NullMarked
package dev.kinegen.internal.listing;

import org.jspecify.annotations.NullMarked;
