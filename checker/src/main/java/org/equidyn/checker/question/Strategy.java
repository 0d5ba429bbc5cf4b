package org.equidyn.checker.question;

import java.util.SplittableRandom;
import org.equidyn.checker.encoding.ComponentOrder;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.plan.SymbolicOptions;

/**
 * One way to go at a question. No answer depends on it, but the time does, by orders of magnitude and unforeseeably.
 *
 * @param seed picks the order of the components, and whatever else is random
 * @param kind the choices that are not random
 * @param firstSlice the steps of a search's first slice
 */
public record Strategy(long seed, Kind kind, long firstSlice) {
    /** The kinds, in the order in which they are tried. Each was the best on some published model. */
    public enum Kind {
        PLAIN(true, 1),
        REDUCED(true, 0),
        HALF_REDUCED_UPSIDE_DOWN(false, 0.6),
        FORWARDS(true, 1),
        REDUCED_UPSIDE_DOWN(false, 0),
        HALF_REDUCED(true, 0.6);

        private final boolean regulatorsBelow;
        private final double shareKept;

        Kind(boolean regulatorsBelow, double shareKept) {
            this.regulatorsBelow = regulatorsBelow;
            this.shareKept = shareKept;
        }
    }

    /** The strategy to try after so many others. */
    public static Strategy numbered(int count, SymbolicOptions options) {
        int number = count + options.firstStrategy();
        return new Strategy(number + 1L, Kind.values()[number % Kind.values().length], options.firstSlice());
    }

    /** A subnetwork's active components, from the top down. */
    public int[] order(Subnetwork network) {
        return ComponentOrder.of(network, seed, kind.regulatorsBelow);
    }

    /** Whether paths are searched from their start. Backwards is mostly better: it meets only what can matter. */
    boolean forwards() {
        return kind == Kind.FORWARDS;
    }

    /** Whether trap spaces are asked for before paths. They settle some questions at once, and can be slow on others. */
    boolean usesTrapSpaces() {
        return kind != Kind.PLAIN;
    }

    /** The share of the components that a first search for paths, in a reduced network, keeps; 1 for no such search. */
    double shareKeptForPaths() {
        return kind.shareKept;
    }

    /** The share of components kept in a search for attractors, where reducing all the way nearly always pays. */
    double shareKeptForAttractors() {
        return kind == Kind.FORWARDS || kind == Kind.HALF_REDUCED ? kind.shareKept : 0;
    }

    /** Whether the search for endless paths takes the components from the top down. */
    boolean seeksCyclesFromTheTop() {
        return kind == Kind.REDUCED || kind == Kind.HALF_REDUCED_UPSIDE_DOWN || kind == Kind.HALF_REDUCED;
    }

    SplittableRandom random() {
        return new SplittableRandom(seed);
    }
}
