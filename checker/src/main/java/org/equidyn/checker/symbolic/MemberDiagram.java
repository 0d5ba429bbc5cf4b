package org.equidyn.checker.symbolic;

import java.util.List;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Indicators;

/**
 * The members of some classes, for those who work outside the engines.
 *
 * @param meanings by variable
 */
public record MemberDiagram(FrozenBdd diagram, List<Indicators.Meaning> meanings) {}
