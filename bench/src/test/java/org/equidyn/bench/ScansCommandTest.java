package org.equidyn.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScansCommandTest {
    private static final String HEADER = "group\tfile\targuments\tparametrizations\tclasses\tpeer_seconds\tsource\n";

    @TempDir
    Path folder;

    @Test
    void aRowKeepsQuotedWordsWholeAndAcceptsOnlyItsCounts() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t"),
                HEADER
                        + "a\tx/m.aeon\t--free A --series 'A ; !A'\t6\t4\t0.1\t-\nb\tn.aeon\t--attractors 1\t-\t-\t-\t-\n");
        assertThat(ScansCommand.rows(table, "")).hasSize(2);
        ScansCommand.Row row = ScansCommand.rows(table, "series").get(0);
        assertThat(row.arguments()).containsExactly("--free", "A", "--series", "A ; !A");
        assertThat(row.name()).isEqualTo("m.aeon --series");
        assertThat(row.accepts("{\"passing\": {\"parametrizations\": \"6\", \"classes\": \"4\"}}"))
                .isTrue();
        assertThat(row.accepts("{\"passing\": {\"parametrizations\": \"6\", \"classes\": \"5\"}}"))
                .isFalse();
        assertThat(row.accepts("")).isFalse();
    }

    @Test
    void aMissingOrShortTableIsRefused() throws IOException {
        assertThatThrownBy(() -> ScansCommand.rows(folder.resolve("none"), "")).hasMessageContaining("no table");
        Path table = Files.writeString(folder.resolve("t"), HEADER + "a\tb\n");
        assertThatThrownBy(() -> ScansCommand.rows(table, "")).hasMessageContaining(":2: the row has too few cells");
    }
}
