/** The Maven plugin. Its goals and parameters are public; its classes are not API. */
@NullMarked
package dev.kinegen.maven;

import org.jspecify.annotations.NullMarked;
