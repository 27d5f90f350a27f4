import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.NotFoundException;

/**
 * Runs japicmp on each library with all that a dependency on it brings. Prints what is new, and
 * fails on what breaks a client's source or class files.
 *
 * <p>The arguments are the table of libraries that .ci/release writes, and the release's whole jar.
 */
public final class ApiCheck {
  private final Set<String> breaks = new TreeSet<>();
  private final Set<String> additions = new TreeSet<>();
  private final String releaseJar;
  private final ClassPool release = new ClassPool();

  private record Library(String name, List<String> released, List<String> today) {
    static Library of(String line) {
      String[] fields = line.split("\t");
      return new Library(fields[0], List.of(fields[1].split(":")), List.of(fields[2].split(":")));
    }
  }

  private ApiCheck(String releaseJar) throws NotFoundException {
    release.appendClassPath(releaseJar);
    this.releaseJar = releaseJar;
  }

  public static void main(String[] args) throws Exception {
    Path table = Path.of(args[0]);
    List<Library> libraries = Files.readAllLines(table).stream().map(Library::of).toList();
    ApiCheck check = new ApiCheck(args[1]);
    libraries.forEach(check::compare);
    check.additions.forEach(addition -> System.out.println("new: " + addition));
    check.breaks.forEach(broken -> System.out.println("BROKEN: " + broken));
    System.out.printf(
        "release: %d libraries, %d additions to the API, %d breaks%n",
        libraries.size(), check.additions.size(), check.breaks.size());

    ApiCheck planted = new ApiCheck(args[1]);
    planted.compare(withoutSpanLength(libraries.get(0), table.resolveSibling("minitri-cut.jar")));
    boolean noticed = planted.breaks.stream().anyMatch(line -> line.contains("Span.length()"));
    System.out.println(
        "release: with Span.length() removed, the check " + (noticed ? "fails" : "WRONGLY PASSES"));
    System.exit(check.breaks.isEmpty() && noticed ? 0 : 1);
  }

  private static Library withoutSpanLength(Library source, Path copy) throws Exception {
    Files.copy(Path.of(source.today().get(0)), copy, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Path file = jar.getPath("org/minitri/source/Span.class");
      CtClass span = read(file);
      span.removeMethod(span.getDeclaredMethod("length"));
      Files.write(file, span.toBytecode());
    }
    List<String> jars = new ArrayList<>(source.today());
    jars.set(0, copy.toString());
    return new Library(source.name(), source.released(), jars);
  }

  private static CtClass read(Path classFile) throws IOException {
    try (InputStream in = Files.newInputStream(classFile)) {
      return new ClassPool(true).makeClass(in);
    }
  }

  private void compare(Library library) {
    var options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(List.of(releaseJar));
    options.setNewClassPath(library.today());
    var comparator = new JarArchiveComparator(options);
    for (JApiClass type : comparator.compare(ours(library.released()), ours(library.today()))) {
      if (!type.getFullyQualifiedName().contains(".internal.")) {
        inspect(library, type);
      }
    }
  }

  private static List<JApiCmpArchive> ours(List<String> jars) {
    return jars.stream()
        .map(File::new)
        .filter(jar -> jar.getName().startsWith("minitri-"))
        .map(jar -> new JApiCmpArchive(jar, "1.0.0"))
        .toList();
  }

  private void inspect(Library library, JApiClass type) {
    String name = type.getFullyQualifiedName();
    if (isReleased(type)) {
      noteBreaks(library, name, type);
      noteBreaks(library, name, type.getSuperclass());
      type.getInterfaces().forEach(supertype -> noteBreaks(library, name, supertype));
    }
    if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
      return;
    }
    // A released class may be new to what this library brings, and is then no addition.
    boolean newlyBrought = type.getOldClass().isEmpty() && release.find(name) != null;
    boolean listed = isVisible(type.getAccessModifier().getNewModifier()) && !newlyBrought;
    if (!isReleased(type) && listed) {
      additions.add(name);
    }
    for (var field : type.getFields()) {
      inspect(library, name + "." + field.getName(), field, listed);
    }
    Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
        .forEach(method -> inspect(library, signature(name, method), method, listed));
  }

  private <M extends JApiCompatibility & JApiHasAccessModifier> void inspect(
      Library library, String name, M member, boolean listed) {
    var access = member.getAccessModifier();
    if (isVisible(access.getOldModifier()) || isVisible(access.getNewModifier())) {
      noteBreaks(library, name, member);
    }
    if (listed
        && !isVisible(access.getOldModifier())
        && isVisible(access.getNewModifier())
        && !name.matches(".*\\.(toString|hashCode|equals|values|valueOf)\\(.*")) {
      additions.add(name);
    }
  }

  private void noteBreaks(Library library, String name, JApiCompatibility part) {
    for (JApiCompatibilityChange change : part.getCompatibilityChanges()) {
      if (!change.isBinaryCompatible() || !change.isSourceCompatible()) {
        breaks.add(name + ": " + change.getType() + ", through " + library.name());
      }
    }
  }

  private static boolean isReleased(JApiClass type) {
    return isVisible(type.getAccessModifier().getOldModifier());
  }

  private static boolean isVisible(Optional<AccessModifier> access) {
    return access.filter(it -> it.getLevel() >= AccessModifier.PROTECTED.getLevel()).isPresent();
  }

  private static String signature(String type, JApiBehavior method) {
    return method.getParameters().stream()
        .map(parameter -> parameter.getType().replaceFirst(".*\\.", ""))
        .collect(Collectors.joining(", ", type + "." + method.getName() + "(", ")"));
  }
}
