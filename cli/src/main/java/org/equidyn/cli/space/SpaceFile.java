package org.equidyn.cli.space;

import org.equidyn.enumerate.Space;
import org.equidyn.formats.NetworkFile;

/**
 * A file, and the space that the options make of it.
 *
 * @param name what messages call the file
 * @param source what it holds, before the options
 * @param space the space
 */
public record SpaceFile(String name, NetworkFile source, Space space) {}
