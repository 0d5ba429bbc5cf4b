package org.equidyn.cli.io;

import org.equidyn.core.Model;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.NetworkFile;

/**
 * A file in which every parameter is fixed.
 *
 * @param name what messages call it
 * @param source what it holds
 * @param model its model
 */
public record ModelFile(String name, NetworkFile source, Model model) {
    /** Reads a model, showing the file's warnings. */
    public static ModelFile read(Console console, InputOptions options, String file) {
        return of(file, options.read(console, file));
    }

    static ModelFile of(String file, NetworkFile source) {
        String name = InputOptions.nameOf(file);
        try {
            return new ModelFile(name, source, source.network().toModel());
        } catch (BadInputException e) {
            throw e.at(name, 0);
        }
    }

    /** Another model, with this file's notes, annotations and layout. */
    public NetworkFile with(Model other) {
        return source.with(other.toNetwork());
    }
}
