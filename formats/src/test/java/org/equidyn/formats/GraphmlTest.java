package org.equidyn.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.equidyn.core.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphmlTest {
    private static final String NODES = "<node id='A'/><node id='B'/>";

    private static String graphml(String keys, String content) {
        return "<graphml>" + keys + "<graph edgedefault='directed'>~" + content + "</graph></graphml>";
    }

    /** The edges from A to B and back. In their content, {@code k=v,} stands for a datum. */
    private static NetworkFile loop(String keys, String there, String back) {
        String edges =
                "<edge source='A' target='B'>" + there + "</edge><edge source='B' target='A'>" + back + "</edge>";
        return Texts.read(
                "m.xml", graphml(keys, edges.replaceAll("(\\w+)=([^,'<]*),", "<data key='$1'>$2</data>") + NODES));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "<key id='d0' for='edge' attr.name='Sign'/>; d0=1,; d0=-1,; ``",
                "<key id='d0' for='node' attr.name='interaction'/>; d0=activates,; d0=inhibits,; ``",
                "<key id='k' for='edge' attr.name='effect'/><key id='k' for='node' attr.name='name'/>; k=+,; k=-,; ``",
                "<key id='k' attr.name='sign'><default>positive</default></key>; ``; k=negative,; ``",
                "``; interaction=+,shared_interaction=+,; interaction=-,shared_interaction=-,; ``",
                "``; interaction=pd,weight=0.3,; interaction=pd,weight=-1e-3,; from the attribute weight",
                "``; weight=1,sign=1,; weight=1,sign=-1,; from the attribute sign",
                "``; type=1.0,; type=2.0,; RACIPE"
            })
    void theSignsComeFromTheLikeliestAttribute(String keys, String there, String back, String warning) {
        NetworkFile file = loop(keys, there, back);
        assertThat(file.format()).isEqualTo(Format.GRAPHML);
        assertThat(Texts.regnet(file)).contains("A ->? B", "B -|? A");
        assertThat(file.warnings()).hasSize(warning.isEmpty() ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void anEdgeWithoutASignAmongOthersIsNamed() {
        NetworkFile file = loop("", "", "<data key='y'><y:EdgeLabel>-</y:EdgeLabel></data>");
        assertThat(Texts.regnet(file)).contains("A -?? B", "B -|? A");
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .endsWith("no label, so they may have any effect: A -> B");
    }

    @Test
    void aDefaultForNodesIsNoneForEdges() {
        NetworkFile file = loop("<key id='t' for='node' attr.name='type'><default>activator</default></key>", "", "");
        assertThat(Texts.regnet(file)).contains("A -?? B", "B -?? A");
        assertThat(file.warnings()).singleElement().asString().contains("no attribute is known to hold signs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "none; standard; A -?? B",
                "standard; none; B -?? A",
                "none; t_shape; A -|? B",
                "t_shape; delta; B -|? A~A ->? B",
                "t_shape; circle; B -|? A~A -?? B"
            })
    void yedsArrowheadsGiveDirectionsAndSigns(String atSource, String atTarget, String edges) {
        NetworkFile file = Texts.read(Format.GRAPHML, graphml("", NODES + """
<edge source="A" target="B"><data key="d"><y:PolyLineEdge><y:Arrows source="%s" target="%s"/></y:PolyLineEdge></data></edge>""".formatted(atSource, atTarget)));
        assertThat(file.network().graph().regulations())
                .containsExactlyInAnyOrderElementsOf(Texts.read(Format.REGNET, "component A~component B~" + edges)
                        .network()
                        .graph()
                        .regulations());
    }

    @Test
    void aNodeIsCalledByItsNameItsLabelOrItsId() {
        NetworkFile file = Texts.read(Format.GRAPHML, graphml("<key id='v_name' for='node' attr.name='name'/>", """
<node id="n0"><data key="label">no</data><data key="v_name">Kav</data></node>
<node id="n1"><data key="v_name"/><data key="shared name"> Lom </data></node>
<node id="n2"><data key="d"><y:ShapeNode><y:NodeLabel/><y:NodeLabel>Cyclin
D<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
<node id="Sig"/><node id="n4"><data key="label">Kav</data></node>"""));
        assertThat(file.network().graph().components())
                .extracting(Component::name)
                .containsExactly("Kav_n0", "Lom", "Cyclin D", "Sig", "Kav_n4");
        assertThat(file.warnings()).singleElement().asString().contains("share a name");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "<edge source='A' target='B' directed='false'/>; f:2: the GraphML edge between A and B is undirected",
                "<edge source='A' target='B'><data key='d'><Arrows source='none' target='none'/></data></edge>; f:2: the GraphML edge",
                "<edge source='A' target='C'/>; f:2: unknown node C",
                "<edge source='A'/>; f:2: <edge> has no target",
                "<node id='A'/>; f:2: two nodes have the id A",
                "<node id='C'><graph/></node>; f:2: GraphML's nested graphs",
                "<hyperedge/>; f:2: GraphML's hyperedges",
                "</graph><graph>; f:1: the GraphML file must hold one <graph>, but has 2"
            })
    void errorsHaveFileLineAndCause(String content, String message) {
        Texts.assertRefused(Format.GRAPHML, graphml("", NODES + content), message);
    }

    @Test
    void anUndirectedGraphMayHaveOnlyDirectedEdges() {
        String text = graphml("", NODES + "<edge source='A' target='B' directed='true'/>")
                .replace("'directed'", "'undirected'");
        assertThat(Texts.regnet(Texts.read(Format.GRAPHML, text))).contains("A -?? B");
        Texts.assertRefused(
                Format.GRAPHML,
                text.replace(" directed='true'", ""),
                "f:2: the GraphML edge between A and B is undirected");
    }
}
