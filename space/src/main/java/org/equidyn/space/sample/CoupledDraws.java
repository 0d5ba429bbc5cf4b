package org.equidyn.space.sample;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;

/** Draws uniform ideals of a {@link RelaxedPoset}, and rejects those that are not admissible, which leaves the others uniform. */
final class CoupledDraws implements ComponentDraws {
    /** Threads ask for draws that are near each other. */
    private static final int REMEMBERED_BATCHES = 16;

    /** The share of the budget for counting the members of one class. */
    private static final int SIZE_SHARE = 8;

    /** Drawing a table costs about so many times as much as checking it. */
    private static final int REJECTION_COST = 4;

    private final ComponentSpace component;
    private final TableSpace space;
    private final RelaxedPoset relaxed;
    private final Counted counted;
    private final long key;
    private final Execution execution;
    private final CouplingFromThePast coupling;
    private final Map<Long, List<int[]>> batches = new LinkedHashMap<>();
    private long sweeps = 1;

    CoupledDraws(ComponentSpace component, TableSpace space, Counted counted, long key, Execution execution) {
        this.component = component;
        this.space = space;
        this.counted = counted;
        this.key = key;
        this.execution = Budget.atLeastDefault(execution);
        relaxed = new RelaxedPoset(space, counted, execution);
        coupling = new CouplingFromThePast(relaxed.order(), execution);
    }

    @Override
    public boolean isEmpty() {
        return relaxed.order().contradictory;
    }

    @Override
    public int[] table(long draw) {
        return component.naming("sample", () -> {
            int[] table = batch(draw / CouplingFromThePast.LANES)
                    .get((int) (draw % CouplingFromThePast.LANES))
                    .clone();
            return counted == Counted.TABLES && !knowsSizes()
                    ? Objects.requireNonNull(relaxed.firstMember(table))
                    : table;
        });
    }

    private synchronized List<int[]> batch(long number) {
        List<int[]> tables = batches.get(number);
        if (tables == null) {
            if (batches.size() == REMEMBERED_BATCHES) {
                batches.remove(batches.keySet().iterator().next());
            }
            tables = accepted(SplitMix.of(key, number));
            batches.put(number, tables);
        }
        return tables;
    }

    private List<int[]> accepted(long batchKey) {
        List<int[]> tables = new ArrayList<>();
        long rejectable = execution.budget() / (REJECTION_COST * relaxed.stepsPerCheck());
        for (long round = 0; tables.size() < CouplingFromThePast.LANES; round++) {
            if (round * CouplingFromThePast.LANES - tables.size() > rejectable) {
                throw new OutOfReachException(
                        "too few of the tables that keep to its signs and rules meet its other constraints");
            }
            execution.poll();
            CouplingFromThePast.Ideals ideals = coupling.run(SplitMix.of(batchKey, round), sweeps);
            sweeps = ideals.sweeps();
            for (int lane = 0; lane < CouplingFromThePast.LANES; lane++) {
                Optional.ofNullable(relaxed.admissible(ideals.elements(), lane)).ifPresent(tables::add);
            }
        }
        return tables;
    }

    @Override
    public BigInteger size(long draw) {
        if (knowsSizes()) {
            return BigInteger.ONE;
        }
        int[] table = table(draw);
        TableSpace members = space.classOf(table);
        Execution share = execution.withBudget(execution.budget() / SIZE_SHARE);
        Budget budget = new Budget(share);
        // A sum over the demanded effects has a term for each subset of them, and those that all members have need
        // none.
        TableSpace open = members.withoutDemandsMetBy(table);
        return Attempts.tried(() -> PosetCounter.mayFinish(open, Counted.TABLES, share.budget(), budget)
                        ? PosetCounter.count(open, Counted.TABLES, budget).value()
                        : null)
                .orElse(UNKNOWN_SIZE);
    }

    /** Only where each class has one member. */
    @Override
    public boolean knowsSizes() {
        return space.hasLoneMembers();
    }
}
