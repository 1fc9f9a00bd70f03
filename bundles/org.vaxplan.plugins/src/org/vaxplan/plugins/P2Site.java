package org.vaxplan.plugins;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.repository.Transport;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.query.CollectionResult;
import org.eclipse.equinox.p2.query.IQueryable;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactDescriptor;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.Version;
import org.vaxplan.model.InvalidInputException;

/**
 * Takes plugins from a p2 site. p2 reads the metadata, matches requirements and checks each jar's
 * checksum. Its engine is not used, since it would write to the installation.
 */
final class P2Site {
  private static final String BUNDLE = "osgi.bundle";

  private final IArtifactRepository artifacts;
  private final IQueryable<IInstallableUnit> bundles;
  private final Path scratch;
  private final IInstallableUnit platform = platform();
  private final Map<IInstallableUnit, PluginFiles> fetched = new HashMap<>();

  private P2Site(IProvisioningAgent agent, URI location, Path scratch) throws ProvisionException {
    this.scratch = scratch;
    Set<IInstallableUnit> units = agent
        .getService(IMetadataRepositoryManager.class)
        .loadRepository(location, null)
        .query(QueryUtil.createIUAnyQuery(), null)
        .toUnmodifiableSet();
    this.artifacts =
        agent.getService(IArtifactRepositoryManager.class).loadRepository(location, null);
    this.bundles =
        new CollectionResult<>(units.stream().filter(this::isInstallable).toList());
  }

  /** The newest version of each bundle with strategies or views, and what it needs from the site. */
  static List<PluginFiles> plugins(Path folder, Path scratch) throws IOException {
    Services.start();
    BundleContext context = Framework.context();
    ServiceReference<IProvisioningAgentProvider> provider =
        context.getServiceReference(IProvisioningAgentProvider.class);
    // p2's XML parser prints each fault as well as throwing it.
    PrintStream errors = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    try {
      IProvisioningAgent agent =
          context.getService(provider).createAgent(scratch.resolve("p2").toUri());
      URI location = folder.toRealPath().toFile().toURI();
      LocalTransport transport = new LocalTransport(location);
      agent.registerService(Transport.SERVICE_NAME, transport);
      try {
        P2Site site = new P2Site(agent, location, scratch);
        transport.checkNothingRefused();
        return site.plugins();
      } catch (ProvisionException | InvalidInputException failure) {
        transport.checkNothingRefused();
        throw failure;
      } finally {
        agent.stop();
      }
    } catch (ProvisionException unreadable) {
      throw damaged("the p2 site cannot be read", unreadable.getStatus());
    } finally {
      System.setErr(errors);
      context.ungetService(provider);
    }
  }

  private List<PluginFiles> plugins() throws IOException {
    List<PluginFiles> plugins = new ArrayList<>();
    for (IInstallableUnit unit :
        new TreeSet<>(bundles.query(QueryUtil.createLatestIUQuery(), null).toSet())) {
      PluginFiles plugin = fetch(unit);
      if (plugin.contributes()) {
        Set<IInstallableUnit> needed = new TreeSet<>();
        gather(unit, needed);
        List<BundleFile> libraries = new ArrayList<>();
        for (IInstallableUnit other : needed) {
          if (!fetch(other).contributes()) {
            libraries.add(fetch(other).bundle());
          }
        }
        plugins.add(plugin.withLibraries(libraries));
      }
    }
    return plugins;
  }

  /** Adds a unit, what it requires and its fragments. What is missing is for OSGi to judge. */
  private void gather(IInstallableUnit unit, Set<IInstallableUnit> needed) {
    if (!needed.add(unit)) {
      return;
    }
    for (IRequirement requirement : unit.getRequirements()) {
      if (requirement.getMax() > 0
          && (requirement.getFilter() == null || requirement.getFilter().isMatch(platform))) {
        bundles
            .query(
                QueryUtil.createLatestQuery(QueryUtil.createMatchQuery(requirement.getMatches())),
                null)
            .forEach(provider -> gather(provider, needed));
      }
    }
    bundles
        .query(
            QueryUtil.createLatestQuery(QueryUtil.createMatchQuery(
                "providedCapabilities.exists(c | c.namespace == 'osgi.fragment' && c.name == $0)",
                unit.getId())),
            null)
        .forEach(fragment -> gather(fragment, needed));
  }

  /** A self-contained site repeats Vaxplan's own bundles, which must stay as they are. */
  private boolean isInstallable(IInstallableUnit unit) {
    return artifact(unit).isPresent()
        && (unit.getFilter() == null || unit.getFilter().isMatch(platform))
        && Framework.shipped(unit.getId())
            .filter(ours -> unit.isSingleton()
                || ours.equals(Version.parseVersion(unit.getVersion().toString())))
            .isEmpty();
  }

  private PluginFiles fetch(IInstallableUnit unit) throws IOException {
    PluginFiles known = fetched.get(unit);
    if (known != null) {
      return known;
    }
    IArtifactDescriptor[] descriptors =
        artifacts.getArtifactDescriptors(artifact(unit).orElseThrow());
    if (descriptors.length == 0) {
      throw new InvalidInputException(
          unit.getId(),
          "the site lists this bundle but does not hold it. Build or fetch the site again.");
    }
    Path file = scratch.resolve(fetched.size() + ".jar");
    try (OutputStream out = Files.newOutputStream(file)) {
      IStatus status = artifacts.getArtifact(descriptors[0], out, new NullProgressMonitor());
      if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
        throw damaged("the site's copy of " + unit.getId() + " is damaged or missing", status);
      }
    }
    PluginFiles plugin = BundleJar.read(file);
    fetched.put(unit, plugin);
    return plugin;
  }

  private static Optional<IArtifactKey> artifact(IInstallableUnit unit) {
    return unit.getArtifacts().stream()
        .filter(key -> key.getClassifier().equals(BUNDLE))
        .findFirst();
  }

  /** p2 tests a filter against a unit's properties. */
  private static IInstallableUnit platform() {
    MetadataFactory.InstallableUnitDescription description =
        new MetadataFactory.InstallableUnitDescription();
    description.setId("platform");
    for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
      description.setProperty(key, Framework.context().getProperty(key));
    }
    return MetadataFactory.createInstallableUnit(description);
  }

  private static InvalidInputException damaged(String what, IStatus status) {
    return new InvalidInputException(
        "",
        what + " (" + cause(status).replaceAll("\\.\\s*$", "")
            + "). Build or fetch the site again.");
  }

  private static String cause(IStatus status) {
    return Arrays.stream(status.getChildren())
        .filter(child -> child.matches(IStatus.ERROR))
        .findFirst()
        .map(P2Site::cause)
        .orElse(status.getMessage());
  }
}
