package org.equidyn.space.twin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.space.table.ComponentSpace;

/** Seeded hubs, too large for brute force. */
public final class Spaces {
    private static final List<Label> SIGNS = List.of(Label.POSITIVE_OR_NONE, Label.NEGATIVE_OR_NONE);

    private Spaces() {}

    /** A graph in which only the component named hub has regulators, and mostly signed ones. */
    public static RegulatoryGraph hubGraph(Random random, int maxIndicators) {
        Component hub = new Component("hub", 1 + random.nextInt(3));
        List<Component> components = new ArrayList<>(List.of(hub));
        for (int index = 0; index < 5; index++) {
            components.add(new Component("i" + index, 1 + random.nextInt(2) * random.nextInt(3), true));
        }
        int style = random.nextInt(4);
        List<Regulation> edges = new ArrayList<>();
        int indicators = hub.maxLevel();
        for (Component source : components) {
            int intervals = 1;
            for (int threshold = 1; threshold <= source.maxLevel(); threshold++) {
                if (random.nextInt(4) > 0 && indicators * (intervals + 1) <= maxIndicators) {
                    edges.add(new Regulation(source.name(), threshold, "hub", label(random, style)));
                    intervals++;
                }
            }
            indicators *= intervals;
        }
        Collections.shuffle(components, random);
        return new RegulatoryGraph(components, edges);
    }

    private static Label label(Random random, int style) {
        Label sign = SIGNS.get(random.nextInt(2));
        if (style == 3 && random.nextInt(3) == 0) {
            int set = 1 + random.nextInt(15);
            List<Effect> effects = new ArrayList<>(List.of(Effect.values()));
            effects.removeIf(effect -> (set >> List.of(Effect.values()).indexOf(effect) & 1) == 0);
            return Label.of(effects.toArray(new Effect[0]));
        }
        Label label = style > 0 && random.nextInt(4) == 0 ? Label.ANY : sign;
        return style > 1 && random.nextBoolean() ? label.without(Effect.NONE) : label;
    }

    /** An open hub: a third have only labels, the others may have rules and requirements too. */
    public static ComponentSpace hub(long seed, int maxIndicators) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        while (true) {
            RegulatoryGraph graph = hubGraph(random, maxIndicators);
            Network network = Network.of(graph);
            if (seed % 3 > 0) {
                network = ruled(random, graph);
            }
            ComponentSpace hub = new ComponentSpace(network, graph.indexOf("hub"), random.nextInt(5) == 0);
            if (!hub.isFixed()) {
                return hub;
            }
        }
    }

    /** Only a few rules, since many random ones leave no signed table. */
    private static Network ruled(Random random, RegulatoryGraph graph) {
        int hub = graph.indexOf("hub");
        Network dense = RandomNetworks.network(random, graph, Integer.MAX_VALUE);
        var levels = new ArrayList<>(dense.allowed(hub).toList());
        var free = Network.of(graph).allowed(hub).sets().get(0);
        levels.replaceAll(set -> random.nextInt(levels.size()) < 3 ? set : free);
        Network.Builder network = Network.builder(graph).table("hub", levels);
        dense.requirements(hub).forEach(requirement -> network.require("hub", requirement));
        return network.build();
    }
}
