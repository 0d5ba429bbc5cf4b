package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.checker.plan.ScannedComponent;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.jspecify.annotations.Nullable;

/**
 * What the passing classes say of one open component. For one thread. Its <i>sums</i> are the parametrizations that
 * have each level in each context, at {@code context * levels + level}, followed by the classes in which each edge has
 * an effect.
 */
public final class ComponentTally implements ClassTally {
    private final TableSpace space;
    private final int levels;
    private final EffectTally effects;
    private final SpillingSums values;
    private final RunningSums running;
    /** Null where a class's members spread evenly over the levels that clamp alike. That is then done at the end. */
    private final @Nullable MemberLevels members;

    /** The contexts from which the running sums and the members have not seen the last table. */
    private int runningFrom;

    private int membersFrom;

    /** An empty tally. The diagram is that of the space's tables; one of independent contexts needs none. */
    public ComponentTally(ScannedComponent component) {
        this(component.space(), component.diagram());
    }

    ComponentTally(TableSpace space, @Nullable LayeredDiagram diagram) {
        this.space = space;
        levels = space.grid().maxLevel() + 1;
        effects = new EffectTally(space.grid());
        values = new SpillingSums(space.grid().size() * levels);
        running = new RunningSums(values, space.grid().size());
        members = diagram == null || space.grid().ownAxis() < 0 ? null : new MemberLevels(diagram, values);
    }

    @Override
    public void add(int[] table, BigInteger size, long classes, BigInteger others) {
        if (size.bitLength() + others.bitLength() < Long.SIZE) {
            addNext(table, 0, size.longValue(), classes, others.longValue());
            return;
        }
        runningFrom = 0;
        membersFrom = 0;
        effects.add(table, 0, classes);
        if (members == null || size.equals(BigInteger.ONE)) {
            BigInteger parametrizations = others.multiply(size);
            for (int context = 0; context < table.length; context++) {
                values.add(context * levels + table[context], parametrizations);
            }
        } else {
            members.add(table, size, others);
        }
    }

    @Override
    public void addNext(int[] table, int changedFrom, long size, long classes, long others) {
        runningFrom = Math.min(runningFrom, changedFrom);
        membersFrom = Math.min(membersFrom, changedFrom);
        effects.add(table, changedFrom, classes);
        if (members == null || size == 1) {
            for (int context = runningFrom; context < table.length; context++) {
                running.point(context, context * levels + table[context]);
            }
            running.add(size * others);
            runningFrom = table.length;
        } else {
            members.addNext(table, membersFrom, size, others);
            membersFrom = table.length;
        }
    }

    /** Counts every class of a part of the space whose contexts are independent, once each, without visiting them. */
    public void addAll(TableSpace box, TableIndex index) {
        for (int context = 0; context < box.grid().size(); context++) {
            LevelSet allowed = box.allowed().get(context);
            BigInteger each = index.tables().divide(BigInteger.valueOf(allowed.size()));
            for (int level : allowed.toArray()) {
                values.add(context * levels + level, each);
            }
        }
        effects.addAll(box, index.size());
    }

    /** Appends the sums, the parametrizations times one factor and the classes times another. */
    public void appendTo(List<BigInteger> numbers, BigInteger tablesFactor, BigInteger classesFactor) {
        running.settle();
        if (members != null) {
            members.settle();
        }
        for (int context = 0; context < space.grid().size(); context++) {
            for (int level = 0; level < levels; level++) {
                numbers.add(having(context, level).multiply(tablesFactor));
            }
        }
        effects.counts().forEach(count -> numbers.add(count.multiply(classesFactor)));
    }

    private BigInteger having(int context, int level) {
        LevelSet allowed = space.allowed().get(context);
        if (members != null || space.normalizedOnly() || !allowed.contains(level)) {
            return values.get(context * levels + level);
        }
        int[] alike = allowed.and(space.grid().alike(context, level)).toArray();
        BigInteger sum = BigInteger.ZERO;
        for (int other : alike) {
            sum = sum.add(values.get(context * levels + other));
        }
        return sum.divide(BigInteger.valueOf(alike.length));
    }
}
