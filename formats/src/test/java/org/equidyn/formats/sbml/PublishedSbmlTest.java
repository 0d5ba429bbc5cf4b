package org.equidyn.formats.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.formats.xml.XmlFixtures.published;

import java.nio.file.Path;
import org.equidyn.core.ModelKey;
import org.equidyn.formats.NetworkFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedSbmlTest {
    private static ModelKey key(String path) {
        return NetworkFile.read(published(path)).network().toModel().key();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bladder_Model", "Traynard_Boolean_MamCC_Apr2016"})
    void anExportHasTheKeyOfItsZginml(String model) {
        assertThat(key("ginsim/" + model + ".sbml")).isEqualTo(key("ginsim/" + model + ".zginml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"id-001", "id-007", "id-122", "id-172", "id-254"})
    void theFormatsOfACollectedModelHaveOneKey(String model) {
        String stem = "bbm/" + model + "/model.";
        assertThat(key(stem + "sbml")).isEqualTo(key(stem + "bnet")).isEqualTo(key(stem + "aeon"));
        assertThat(NetworkFile.read(published(stem + "sbml")).network().graph().regulations())
                .containsExactlyInAnyOrderElementsOf(NetworkFile.read(published(stem + "aeon"))
                        .network()
                        .graph()
                        .regulations());
    }

    @Test
    void aFileWithoutALogicalModelGetsAClearError() {
        Path notQual = published("bbm/241/source.interaction.sbml");
        assertThatThrownBy(() -> NetworkFile.read(notQual)).hasMessageContaining("not SBML-qual: this SBML Level 2");
    }
}
