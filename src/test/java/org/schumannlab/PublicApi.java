package org.schumannlab;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists what a program can rely on in the library, one fact to a line, as "type: fact". Run as a source file with a
 * release's jar on the class path, it prints that release's list.
 */
final class PublicApi {
    private static final String EXTENSIBLE = "can be extended";
    private static final String REQUIRED = "subtypes must implement ";

    private PublicApi() {}

    public static void main(String[] args) throws Exception {
        ofLibrary().forEach(fact -> System.out.print(fact + "\n"));
    }

    /** The released facts that no longer hold, and the methods that a program's own subtypes would now lack. */
    static List<String> breaks(Set<String> released, Set<String> current) {
        Stream<String> lost = released.stream()
                .filter(fact -> !fact.contains(REQUIRED) && !current.contains(fact))
                .map(fact -> "lost " + fact);
        Stream<String> demanded = current.stream()
                .filter(fact -> fact.contains(REQUIRED) && !released.contains(fact))
                .filter(fact -> released.contains(fact.substring(0, fact.indexOf(REQUIRED)) + EXTENSIBLE))
                .map(fact -> "new " + fact);
        return Stream.concat(lost, demanded).sorted().toList();
    }

    /** The types added since the release that the manual does not name in code quotes, a nested one as Outer.Inner. */
    static List<String> undocumented(Set<String> released, Set<String> current, String manual) {
        Set<String> added = types(current);
        added.removeAll(types(released));
        return added.stream()
                .filter(type -> {
                    String name = type.substring(type.lastIndexOf('.') + 1).replace('$', '.');
                    return !manual.contains("`" + name + "`") && !manual.contains("`" + name + ".");
                })
                .toList();
    }

    private static Set<String> types(Set<String> facts) {
        return facts.stream().map(fact -> fact.substring(0, fact.indexOf(':'))).collect(toCollection(TreeSet::new));
    }

    static Set<String> ofLibrary() throws IOException, URISyntaxException, ClassNotFoundException {
        Path source = Path.of(Version.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Set<String> facts = new TreeSet<>();
        try (FileSystem jar = Files.isDirectory(source) ? null : FileSystems.newFileSystem(source)) {
            Path root = jar == null ? source : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root.resolve("org/schumannlab"))) {
                for (Path file : files.toList()) {
                    String name = root.relativize(file).toString().replaceAll("[/\\\\]", ".");
                    if (name.matches("org\\.schumannlab\\.(?!(figure|ui|cli)\\.)[\\w.$]+\\.class")) {
                        String type = name.replaceFirst("\\.class$", "");
                        facts.addAll(of(Class.forName(type, false, Version.class.getClassLoader())));
                    }
                }
            }
        }
        return facts;
    }

    static Set<String> of(Class<?> type) {
        Set<String> lines = new TreeSet<>();
        if (isOffered(type)) {
            facts(type)
                    .forEach(fact -> lines.add(
                            (type.getName() + ": " + fact).replaceAll("(org\\.schumannlab|java\\.lang)\\.", "")));
        }
        return lines;
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? "interface" : "class") + variables(type.getTypeParameters()));
        addSupertypes(type, facts);
        boolean extensible = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(PublicApi::isOffered));
        if (extensible) {
            facts.add(EXTENSIBLE);
        }
        for (Executable constructor : type.getDeclaredConstructors()) {
            if (isOffered(constructor)) {
                facts.add((Modifier.isAbstract(type.getModifiers()) ? "abstract " : "")
                        + modifiers(constructor)
                        + signature("new", constructor));
            }
        }
        for (Field field : both(type.getFields(), type.getDeclaredFields())) {
            if (isOffered(field)) {
                facts.add(modifiers(field) + (Modifier.isFinal(field.getModifiers()) ? "final " : "") + field.getName()
                        + " -> " + field.getGenericType().getTypeName());
            }
        }
        for (Method method : both(type.getMethods(), type.getDeclaredMethods())) {
            String signature = signature(method.getName(), method);
            if (extensible && Modifier.isAbstract(method.getModifiers())) {
                facts.add(REQUIRED + signature);
            }
            if (isOffered(method) && !signature.matches("equals\\(java.lang.Object\\)|(hashCode|toString)\\(\\)")) {
                facts.add(modifiers(method)
                        + (extensible && Modifier.isFinal(method.getModifiers()) ? "final " : "")
                        + signature + " -> " + method.getGenericReturnType().getTypeName());
            }
        }
        return facts;
    }

    /** The JDK's own hierarchy is not followed, since it differs between versions. */
    private static void addSupertypes(Class<?> type, List<String> facts) {
        List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
        List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
            parents.add(type.getSuperclass());
            generic.add(type.getGenericSuperclass());
        }
        for (int i = 0; i < parents.size(); i++) {
            if (isOffered(parents.get(i))) {
                facts.add("is a " + generic.get(i).getTypeName());
            }
            if (isOurs(parents.get(i))) {
                addSupertypes(parents.get(i), facts);
            }
        }
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.schumannlab.");
    }

    private static boolean isOffered(Class<?> type) {
        return isOffered(type, type.getModifiers())
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static <M extends Member & AnnotatedElement> boolean isOffered(M member) {
        return isOurs(member.getDeclaringClass()) && !member.isSynthetic() && isOffered(member, member.getModifiers());
    }

    /** The mark is found by its name, because release 1.0.0 does not have it. */
    private static boolean isOffered(AnnotatedElement element, int modifiers) {
        return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
                && Arrays.stream(element.getAnnotations())
                        .noneMatch(mark -> mark.annotationType().getName().equals("org.schumannlab.Internal"));
    }

    private static String modifiers(Member member) {
        String words = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return words.isEmpty() ? "" : words + " ";
    }

    private static String signature(String name, Executable code) {
        String thrown = Arrays.stream(code.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(Class::getName)
                .sorted()
                .collect(joining(", "));
        return name + variables(code.getTypeParameters()) + "(" + names(code.getGenericParameterTypes(), ", ")
                + (code.isVarArgs() ? "...)" : ")") + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Arrays.stream(types).map(Type::getTypeName).collect(joining(separator));
    }

    private static <T> List<T> both(T[] first, T[] second) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toList();
    }
}
