package org.equidyn.checker.sweep;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.equidyn.checker.check.Check;
import org.equidyn.checker.check.FixedPoints;
import org.equidyn.checker.dynamics.FixedDynamics;
import org.equidyn.checker.dynamics.Moves;
import org.equidyn.checker.lanes.LaneNumbers;
import org.equidyn.checker.lanes.Lanes;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.Plan;
import org.equidyn.checker.plan.PropertyTally;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Applies the properties to one block after another, and keeps the figures. For one thread. */
final class BlockChecker {
    private static final int SCANNED = 0;
    private static final int LEFT = 1;
    private static final int ALONE = 2;
    private static final int UNTALLIED = 3;

    private final Plan plan;
    private final List<Check> checks;
    private List<FixedDynamics> frames;
    private final Lanes lanes;
    private final Rows verdicts;
    private final long[] partial;
    private final PropertyTally tally;
    private final @Nullable FixedPoints fixedPoints;

    BlockChecker(ExplicitScan scan, Lanes lanes, PropertyTally tally, Execution execution) {
        plan = scan.plan();
        checks = scan.checks();
        frames = scan.frames(execution);
        this.lanes = lanes;
        verdicts = new Rows(lanes, UNTALLIED + 1);
        partial = new long[lanes.words()];
        this.tally = tally;
        fixedPoints = frames.stream()
                .max(Comparator.comparingInt(frame -> frame.states().size()))
                .map(largest -> new FixedPoints(lanes, plan.options().scheme(), largest, execution))
                .orElse(null);
    }

    /** Turns to another graph, which has the same states. */
    void turnTo(List<FixedDynamics> others) {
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
    ClassesAndMembers checkBlock(Block block, Moves[] moves, Function<long[], BigInteger> members) {
        verdicts.set(SCANNED, scanned(block));
        verdicts.set(LEFT, verdicts.get(SCANNED));
        plan.constraintsToCheck().forEach(constraint -> constraint.apply(plan.factors(), moves, verdicts, LEFT));
        ClassesAndMembers left = fixedPoints == null ? weigh(LEFT, members) : check(fixedPoints, moves, members);
        tally.add(ScanSums.PASSING, left);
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

    private ClassesAndMembers check(FixedPoints points, Moves[] moves, Function<long[], BigInteger> members) {
        points.load(moves);
        ClassesAndMembers left = plan.scanned().isEmpty() ? weigh(LEFT, members) : ClassesAndMembers.NONE;
        for (int property = 0; property < plan.scanned().size(); property++) {
            if (plan.eachAlone()) {
                verdicts.set(ALONE, verdicts.get(SCANNED));
                points.apply(checks.get(property), frames.get(property), verdicts, ALONE);
                tally.add(ScanSums.alone(property), weigh(ALONE, members));
                verdicts.retain(LEFT, verdicts.get(ALONE));
            } else if (verdicts.any(LEFT)) {
                points.apply(checks.get(property), frames.get(property), verdicts, LEFT);
            }
            left = weigh(LEFT, members);
            tally.add(ScanSums.remaining(property), left);
        }
        if (plan.tallies() && verdicts.any(LEFT)) {
            int last = checks.size() - 1;
            addByNumber(points.count(checks.get(last), frames.get(last), verdicts.get(LEFT)), members);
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

    private ClassesAndMembers weigh(int verdict, Function<long[], BigInteger> members) {
        if (!verdicts.any(verdict)) {
            return ClassesAndMembers.NONE;
        }
        long[] row = verdicts.get(verdict);
        return new ClassesAndMembers(BigInteger.valueOf(Lanes.count(row, row, 0, lanes.width())), members.apply(row));
    }
}
