package org.equidyn.enumerate.internal.scan.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.equidyn.enumerate.internal.scan.check.Check;
import org.equidyn.enumerate.internal.scan.check.Checker;
import org.equidyn.enumerate.internal.scan.dynamics.Frame;
import org.equidyn.enumerate.internal.scan.dynamics.Moves;
import org.equidyn.enumerate.internal.scan.lanes.LaneNumbers;
import org.equidyn.enumerate.internal.scan.lanes.Lanes;
import org.equidyn.enumerate.internal.scan.lanes.Rows;
import org.equidyn.enumerate.internal.scan.plan.Amounts;
import org.equidyn.enumerate.internal.scan.plan.Figures;
import org.equidyn.enumerate.internal.scan.plan.Plan;
import org.equidyn.enumerate.internal.scan.plan.PropertyTally;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Applies the properties to one block after another, and keeps the figures. For one thread. */
final class Judge {
    private static final int SCANNED = 0;
    private static final int LEFT = 1;
    private static final int ALONE = 2;
    private static final int UNTALLIED = 3;

    private final Plan plan;
    private final List<Check> checks;
    private List<Frame> frames;
    private final Lanes lanes;
    private final Rows verdicts;
    private final long[] partial;
    private final PropertyTally tally;
    private final @Nullable Checker checker;

    Judge(ExplicitScan scan, Lanes lanes, PropertyTally tally, Execution execution) {
        plan = scan.plan();
        checks = scan.checks();
        frames = scan.frames(execution);
        this.lanes = lanes;
        verdicts = new Rows(lanes, UNTALLIED + 1);
        partial = new long[lanes.words()];
        this.tally = tally;
        checker = frames.stream()
                .max(Comparator.comparingInt(frame -> frame.states().size()))
                .map(largest -> new Checker(lanes, plan.options().scheme(), largest, execution))
                .orElse(null);
    }

    /** Turns to another graph, which has the same states. */
    void turnTo(List<Frame> others) {
        frames = others;
    }

    /** The row of the lanes that the last block passed. */
    long[] passing() {
        return verdicts.get(LEFT);
    }

    /**
     * Checks a block, and returns what passes.
     *
     * @param members the sum of the sizes of the classes in the lanes of a row
     */
    Amounts judge(Block block, Moves[] moves, Function<long[], BigInteger> members) {
        verdicts.set(SCANNED, scanned(block));
        verdicts.set(LEFT, verdicts.get(SCANNED));
        plan.constraintsToCheck().forEach(constraint -> constraint.apply(plan.factors(), moves, verdicts, LEFT));
        Amounts left = checker == null ? weigh(LEFT, members) : check(checker, moves, members);
        tally.add(Figures.PASSING, left);
        return left;
    }

    private long[] scanned(Block block) {
        if (block.to() - block.from() == lanes.width()) {
            return lanes.all();
        }
        Arrays.fill(partial, 0);
        Lanes.fill(partial, block.from(), block.to());
        return partial;
    }

    private Amounts check(Checker room, Moves[] moves, Function<long[], BigInteger> members) {
        room.load(moves);
        Amounts left = plan.scanned().isEmpty() ? weigh(LEFT, members) : Amounts.NONE;
        for (int property = 0; property < plan.scanned().size(); property++) {
            if (plan.eachAlone()) {
                verdicts.set(ALONE, verdicts.get(SCANNED));
                room.apply(checks.get(property), frames.get(property), verdicts, ALONE);
                tally.add(Figures.alone(property), weigh(ALONE, members));
                verdicts.retain(LEFT, verdicts.get(ALONE));
            } else if (verdicts.any(LEFT)) {
                room.apply(checks.get(property), frames.get(property), verdicts, LEFT);
            }
            left = weigh(LEFT, members);
            tally.add(Figures.remaining(property), left);
        }
        if (plan.tallies() && verdicts.any(LEFT)) {
            int last = checks.size() - 1;
            addByNumber(room.count(checks.get(last), frames.get(last), verdicts.get(LEFT)), members);
        }
        return left;
    }

    private void addByNumber(LaneNumbers numbers, Function<long[], BigInteger> members) {
        long[] equal = new long[lanes.words()];
        verdicts.set(UNTALLIED, verdicts.get(LEFT));
        while (verdicts.any(UNTALLIED)) {
            BigInteger number = numbers.get(Lanes.next(verdicts.get(UNTALLIED), 0));
            numbers.between(number.intValue(), number.intValue(), equal);
            verdicts.set(ALONE, verdicts.get(UNTALLIED));
            verdicts.retain(ALONE, equal);
            verdicts.remove(UNTALLIED, equal);
            tally.addWith(number, weigh(ALONE, members));
        }
    }

    private Amounts weigh(int verdict, Function<long[], BigInteger> members) {
        if (!verdicts.any(verdict)) {
            return Amounts.NONE;
        }
        long[] row = verdicts.get(verdict);
        return new Amounts(BigInteger.valueOf(Lanes.count(row, row, 0, lanes.width())), members.apply(row));
    }
}
