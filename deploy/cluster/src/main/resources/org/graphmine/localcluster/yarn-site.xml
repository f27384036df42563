<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>yarn.resourcemanager.hostname</name><value>127.0.0.1</value></property>
  <property><name>yarn.resourcemanager.address</name><value>127.0.0.1:@{yarn.port}</value></property>
  <property><name>yarn.resourcemanager.scheduler.address</name><value>127.0.0.1:@{scheduler.port}</value></property>
  <property><name>yarn.resourcemanager.resource-tracker.address</name><value>127.0.0.1:@{tracker.port}</value></property>
  <property><name>yarn.resourcemanager.webapp.address</name><value>127.0.0.1:@{web.port}</value></property>
  <property><name>yarn.resourcemanager.admin.address</name><value>127.0.0.1:0</value></property>
  <property><name>yarn.nodemanager.hostname</name><value>localhost</value></property>
  <property><name>yarn.nodemanager.address</name><value>localhost:0</value></property>
  <property><name>yarn.nodemanager.localizer.address</name><value>127.0.0.1:0</value></property>
  <property><name>yarn.nodemanager.webapp.address</name><value>127.0.0.1:0</value></property>

  <!-- Containers see Hadoop's jars alone, so a job must bring its own. -->
  <property><name>yarn.application.classpath</name><value>@{folder}/data/jars/*</value></property>
  <property><name>yarn.nodemanager.aux-services</name><value>mapreduce_shuffle</value></property>
  <property><name>yarn.nodemanager.aux-services.mapreduce_shuffle.class</name><value>org.graphmine.localcluster.NoShuffle</value></property>
  <property><name>yarn.nodemanager.log-dirs</name><value>@{folder}/logs/containers</value></property>

  <!-- As on a real node, a container's process belongs neither to the job's user nor to HDFS's superuser. -->
  <property><name>yarn.nodemanager.admin-env</name><value>HADOOP_USER_NAME=yarn</value></property>

  <property><name>yarn.nodemanager.resource.memory-mb</name><value>12288</value></property>
  <property><name>yarn.nodemanager.resource.cpu-vcores</name><value>32</value></property>
  <property><name>yarn.scheduler.minimum-allocation-mb</name><value>128</value></property>
  <property><name>yarn.scheduler.maximum-allocation-mb</name><value>12288</value></property>
  <property><name>yarn.scheduler.maximum-allocation-vcores</name><value>32</value></property>
  <property><name>yarn.nodemanager.pmem-check-enabled</name><value>true</value></property>
  <property><name>yarn.nodemanager.vmem-check-enabled</name><value>false</value></property>
  <property><name>yarn.nodemanager.disk-health-checker.max-disk-utilization-per-disk-percentage</name><value>100</value></property>

  <!-- One node can afford quick heartbeats. -->
  <property><name>yarn.resourcemanager.nodemanagers.heartbeat-interval-ms</name><value>100</value></property>
  <property><name>yarn.client.application-client-protocol.poll-interval-ms</name><value>50</value></property>
  <property><name>yarn.nodemanager.container-monitor.interval-ms</name><value>1000</value></property>
  <property><name>yarn.nodemanager.sleep-delay-before-sigkill.ms</name><value>100</value></property>
  <property><name>yarn.nodemanager.process-kill-wait.ms</name><value>1000</value></property>
  <!-- Otherwise the node manager leaves the limit to cgroups, which are not set up here. -->
  <property><name>yarn.nodemanager.resource.memory.enforced</name><value>false</value></property>
@{kerberos.properties}</configuration>
