package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.SpaceCounter;
import org.equidyn.enumerate.internal.estimate.Estimates;
import org.equidyn.enumerate.internal.walk.GraphsWalk;
import org.equidyn.enumerate.internal.walk.NumberedWalk;
import org.equidyn.enumerate.internal.walk.Walk;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.Indexes;
import org.equidyn.space.index.Odometer;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * The parametrizations of a network that keep to its labels, rules and requirements. Labels bind only the components
 * that have an open parameter. A class counts when it has an admissible member. Where thresholds are unknown, a
 * parametrization is a choice of them with its tables, and a class may have members on several graphs. Immutable.
 */
public final class Space {
    private final Network network;
    private final boolean normalizedOnly;

    private Space(Network network, boolean normalizedOnly) {
        this.network = network;
        this.normalizedOnly = normalizedOnly;
    }

    /** A network's space. */
    public static Space of(Network network) {
        return new Space(network, false);
    }

    /** This space with only the tables that are their own normal form. Some classes may have none. */
    public Space normalizedOnly() {
        return new Space(network, true);
    }

    /** The network. */
    public Network network() {
        return network;
    }

    /** Whether only normalized tables are admissible. */
    public boolean isNormalizedOnly() {
        return normalizedOnly;
    }

    /** The count by {@link Method#AUTO}, under the default execution. */
    public Count count() {
        return count(Method.AUTO, Execution.defaults());
    }

    /**
     * The count by a method. Past the execution's budget, {@code auto} and {@code diagram} give proven bounds. The walks
     * report their progress in tables.
     *
     * @throws org.equidyn.core.error.BadInputException if the method is {@code formula} and some component is no plain
     *     product
     * @throws org.equidyn.core.error.LimitExceededException if a walk is past the execution's walk limit or its budget
     */
    public Count count(Method method, Execution execution) {
        return SpaceCounter.count(graphs(), method, null, execution);
    }

    /** The classes, numbered, under the default execution. */
    public ClassIndex classes() {
        return classes(Execution.defaults());
    }

    /**
     * The classes, numbered. The execution's cancellation also stops their streams and cursors.
     *
     * @throws org.equidyn.core.error.LimitExceededException if numbering some component's classes is past the budget
     */
    public ClassIndex classes(Execution execution) {
        return new ClassIndex(graphs(), Counted.CLASSES, execution);
    }

    /**
     * Uniform draws from the classes, which need no count and so reach much wider components than {@link #classes}.
     *
     * @throws org.equidyn.core.error.LimitExceededException if thresholds are unknown, or a component is too wide even for this
     */
    public ClassSample sample(long seed, Execution execution) {
        return new ClassSample(graphs(), Counted.CLASSES, seed, execution);
    }

    /** Like {@link #sample}, but a class is drawn in proportion to its size: uniformly over the parametrizations. */
    public ClassSample sampleBySize(long seed, Execution execution) {
        return new ClassSample(graphs(), Counted.TABLES, seed, execution);
    }

    /** An estimate of the totals that this space's count only bounds. The same seed gives the same one everywhere. */
    public CountEstimate estimate(Count count, long seed, Execution execution) {
        return Estimates.of(ComponentSpace.of(network, normalizedOnly), count, seed, execution);
    }

    private GraphFamily graphs() {
        return new GraphFamily(network, normalizedOnly);
    }

    /** Every parametrization, under the default execution. */
    public Stream<Model> parametrizations() {
        return parametrizations(Execution.defaults());
    }

    /**
     * Every parametrization; on one graph, in lexicographic order. The stream is sized and splits evenly: call {@code parallel()} on it
     * to use every core.
     *
     * @throws org.equidyn.core.error.LimitExceededException if numbering some component's tables is past the budget
     */
    public Stream<Model> parametrizations(Execution execution) {
        return new ClassIndex(graphs(), Counted.TABLES, execution).stream().map(DynamicsClass::representative);
    }

    /**
     * A cursor on the classes from the first on. Unlike {@link #classes}, it does not count them first, so it also gives
     * the first classes of most spaces that are too hard to count. The budget is for finding each class. Where thresholds are
     * unknown, it counts them all the same.
     */
    public ClassCursor listClasses(Execution execution) {
        GraphFamily family = graphs();
        if (!family.isOneGraph()) {
            ClassIndex classes = classes(execution);
            return classes.cursor(Range.first(classes.size()));
        }
        List<ComponentSpace> open = family.components();
        List<TableCursor> cursors = new ArrayList<>();
        for (TableSpace space : family.tables()) {
            Optional<TableCursor> cursor = Indexes.first(open.get(cursors.size()), space, execution);
            if (cursor.isEmpty()) {
                break;
            }
            cursors.add(cursor.get());
        }
        boolean empty = cursors.size() < family.open().size() || !family.fixedAreAdmissible();
        return new ClassCursor(
                family, empty ? null : new Odometer(cursors), BigInteger.ZERO, Long.MAX_VALUE, execution);
    }

    /**
     * Prepares the walk of the whole network, to be run in parts.
     *
     * @throws org.equidyn.core.error.LimitExceededException if generating some component's tables is past the budget
     */
    public NetworkWalk walk(Execution execution) {
        GraphFamily family = graphs();
        NumberedWalk walk = family.isOneGraph() ? Walk.of(family, execution) : new GraphsWalk(family, execution);
        return new NetworkWalk(family, walk);
    }
}
