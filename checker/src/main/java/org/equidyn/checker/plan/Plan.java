package org.equidyn.checker.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equidyn.checker.query.StableState;
import org.equidyn.core.Network;
import org.equidyn.space.thresholds.GraphFamily;

/**
 * What a scan asks of a space, whichever engine answers. It numbers no class. A query that just one state is stable is a
 * <i>constraint</i>: it fixes parameters, and needs no engine. The other queries are <i>scanned</i>. Immutable.
 */
public final class Plan {
    private final SpaceTables tables;
    private final List<PerturbedQuery> given;
    private final ScanSettings settings;
    private final List<Integer> order = new ArrayList<>();
    private final List<StableStateConstraint> constraints = new ArrayList<>();
    private final List<PerturbedQuery> scanned = new ArrayList<>();

    /** The plan for some queries. Where thresholds are unknown, a state's contexts differ between the graphs, so none is a constraint. */
    public Plan(SpaceTables tables, List<PerturbedQuery> queries, ScanSettings settings) {
        this(tables, queries, settings, tables.family().isOneGraph());
    }

    private Plan(SpaceTables tables, List<PerturbedQuery> queries, ScanSettings settings, boolean mayConstrain) {
        this.tables = tables;
        this.settings = settings;
        given = queries;
        Network network = tables.family().network();
        List<Integer> others = new ArrayList<>();
        for (int number = 0; number < queries.size(); number++) {
            PerturbedQuery property = queries.get(number);
            Optional<int[]> state = mayConstrain
                    ? StableState.of(property.query(), property.held(), network.graph())
                            .filter(levels -> StableStateConstraint.canState(network.graph(), property.held(), levels))
                    : Optional.empty();
            (state.isPresent() ? order : others).add(number);
            state.ifPresentOrElse(
                    levels -> constraints.add(new StableStateConstraint(network, property.held(), levels)),
                    () -> scanned.add(property));
        }
        order.addAll(others);
    }

    /** This plan with every query scanned. */
    Plan withoutConstraints() {
        return new Plan(tables, given, settings, false);
    }

    /** The space's tables. */
    public SpaceTables tables() {
        return tables;
    }

    /** The space. */
    public GraphFamily family() {
        return tables.family();
    }

    /** The network, on its first graph. */
    public Network network() {
        return family().network();
    }

    public ScanSettings settings() {
        return settings;
    }

    /** The queries' numbers in the order in which they are applied: the constraints, and then those that are scanned. */
    public List<Integer> order() {
        return order;
    }

    public List<StableStateConstraint> constraints() {
        return constraints;
    }

    /** The properties that are no constraints. */
    public List<PerturbedQuery> scanned() {
        return scanned;
    }

    /** All that an engine works out for a class: the scanned properties, and then what is tallied, if anything. */
    public List<PerturbedQuery> queries() {
        return Stream.concat(scanned.stream(), Stream.ofNullable(settings.tallied()))
                .toList();
    }

    /** Whether the passing classes are tallied. */
    public boolean tallies() {
        return settings.tallied() != null;
    }

    /** Whether only a sample is scanned. */
    public boolean isSample() {
        return settings.draws() > 0;
    }
}
