package org.graphmine.engine.launch.cluster;

import java.net.URI;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.MRJobConfig;

/**
 * What a job's tasks use on the cluster's file systems.
 *
 * @param jars the uploaded code, in the order of the class path
 * @param files the inputs and the folders that tasks write to
 */
record JobResources(List<URI> jars, Set<URI> files) {

  void applyTo(JobConf conf) {
    append(conf, "tmpjars", jars.stream().map(URI::toString).toList());
    // Without a job jar, Hadoop warns that classes may not be found.
    conf.setIfUnset(MRJobConfig.JAR, jars.get(0).toString());
    // With Kerberos a task has no ticket, only a delegation token for each of these.
    append(
        conf,
        MRJobConfig.JOB_NAMENODES,
        files.stream().map(file -> file.resolve("/").toString()).toList());
  }

  private static void append(JobConf conf, String key, Collection<String> values) {
    Set<String> all = new LinkedHashSet<>(List.of(conf.getTrimmedStrings(key)));
    all.addAll(values);
    conf.set(key, String.join(",", all));
  }
}
