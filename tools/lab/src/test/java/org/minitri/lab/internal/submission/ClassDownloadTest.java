package org.minitri.lab.internal.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.lab.internal.LabException;
import org.minitri.skeleton.internal.files.FileTrees;

class ClassDownloadTest {
  private static final byte[] CODE = "class A {}".getBytes(UTF_8);

  @TempDir Path folder;

  private byte[] zip(Map<String, byte[]> files) throws IOException {
    Path file = Files.createTempFile(folder, "part", ".tmp");
    FileTrees.writeZip(file, files);
    return Files.readAllBytes(file);
  }

  /** Returns each student's files and notes, or why there are none. */
  private Map<String, String> open(Map<String, byte[]> download, boolean zipped) throws Exception {
    Path path = folder.resolve("download");
    if (zipped) {
      FileTrees.writeZip(path, download);
    } else {
      FileTrees.write(path, download);
    }
    Map<String, String> students = new TreeMap<>();
    try (ClassDownload opened = ClassDownload.open(path)) {
      for (HandIn student : opened.students()) {
        try (SubmittedFiles files = new SubmittedFiles(folder)) {
          files.open(student);
          students.put(
              student.name(), new JavaSources(files).texts().keySet() + "" + files.notes());
        } catch (LabException e) {
          students.put(student.name(), e.getMessage());
        }
      }
    }
    return students;
  }

  private String outcomeOf(byte[] upload) throws Exception {
    return String.valueOf(open(Map.of("ann.zip", upload, "bo/A.java", CODE), true).get("ann"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void moodleHasAFolderOrAPrefixForEachStudent(boolean zipped) throws Exception {
    Map<String, byte[]> download =
        Map.of(
            "Ann Lee_99_assignsubmission_file/lab.zip", zip(Map.of("A.java", CODE)),
            "Ann Lee_99_assignsubmission_onlinetext/onlinetext.html", CODE,
            "Bo_7_assignsubmission_file_/lab.zip", CODE,
            "Cy_8_assignsubmission_file_A.java", CODE,
            "Di_9_assignsubmission_file/report.pdf", CODE,
            "__MACOSX/._Di_9_assignsubmission_file", CODE);
    assertThat(open(download, zipped))
        .containsExactly(
            Map.entry("Ann Lee_99", "[lab.zip/A.java][]"),
            Map.entry("Bo_7", "cannot open lab.zip: it is damaged, or is no zip file"),
            Map.entry("Cy_8", "[A.java][]"),
            Map.entry("Di_9", "it holds no Java source, only report.pdf"));
  }

  @Test
  void aFileNamedLikeAMoodleFolderKeepsItsName() throws Exception {
    Map<String, byte[]> download =
        Map.of(
            "Ann_8_assignsubmission_file.zip",
            zip(Map.of("A.java", CODE)),
            "Bo_9_assignsubmission_file",
            CODE);
    assertThat(open(download, true))
        .containsExactly(
            Map.entry("Ann_8", "[Ann_8_assignsubmission_file.zip/A.java][]"),
            Map.entry("Bo_9", "it holds no Java source, only Bo_9_assignsubmission_file"));
  }

  @Test
  void canvasHasSeveralFilesForAStudent() throws Exception {
    Map<String, byte[]> download =
        Map.of(
            "submissions/nun\u0303ezjose_LATE_12_345_A.java",
            CODE,
            "submissions/nun\u0303ezjose_LATE_12_346_B.java",
            "class B {}".getBytes(UTF_8),
            "submissions/leeann_13_347_lab_2_final.zip",
            zip(Map.of("A.java", CODE)),
            "submissions/leeann_14_348_lab.rar",
            CODE);
    assertThat(open(download, true))
        .containsExactly(
            Map.entry("leeann_13", "[lab_2_final.zip/A.java][]"),
            Map.entry(
                "leeann_14",
                "it holds no Java source, only lab.rar; unpack it first, since only zip files are opened"),
            Map.entry("nuñezjose_12", "[A.java, B.java][Canvas marks it as late.]"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"../A.java", "a/../../A.java", "/A.java", "C:\\A.java", "..\\A.java"})
  void anEntryCannotLeaveItsFolder(String entry) throws Exception {
    assertThat(outcomeOf(zip(Map.of(entry, CODE)))).contains("an entry outside its own folder");
  }

  @Test
  void zipFilesAreNestedThreeDeepAtMost() throws Exception {
    byte[] upload = zip(Map.of("A.java", CODE));
    for (int depth = 2; depth <= 3; depth++) {
      upload = zip(Map.of("in.zip", upload));
    }
    assertThat(outcomeOf(upload)).startsWith("[ann.zip/in.zip/in.zip/A.java]");
    assertThat(outcomeOf(zip(Map.of("in.zip", upload)))).contains("the limit of 3");
  }

  @Test
  void foldersAndSourcesHaveLimits() throws Exception {
    assertThat(outcomeOf(zip(Map.of("a/".repeat(51) + "A.java", CODE)))).contains("limit of 50");
    assertThat(outcomeOf(zip(Map.of("A.java", new byte[3 << 20])))).contains("limit of 2 MB");
  }

  /** The size that an entry claims stands 24 bytes into its record of the central directory. */
  private byte[] claimingSize(int size) throws IOException {
    byte[] upload = zip(Map.of("A.java", CODE));
    int directory = new String(upload, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(upload).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, size);
    return upload;
  }

  @Test
  void anEntryIsJudgedByTheSizeThatItClaimsAndIsHeldToIt() throws Exception {
    assertThat(outcomeOf(claimingSize(300 << 20))).contains("limit of 256 MB");
    assertThatThrownBy(() -> outcomeOf(claimingSize(3))).hasMessageContaining("A.java is damaged");
  }
}
