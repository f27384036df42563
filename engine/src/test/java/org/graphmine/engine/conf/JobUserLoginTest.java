package org.graphmine.engine.conf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.security.PrivilegedAction;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.hadoop.security.UserGroupInformation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("Hadoop has one login user in a JVM")
class JobUserLoginTest {
  @Test
  void aThreadWithoutAUserActsAsTheJobsUser() throws IOException {
    UserGroupInformation owner = UserGroupInformation.getLoginUser();
    try {
      UserGroupInformation.createRemoteUser("analyst")
          .doAs(
              (PrivilegedAction<Boolean>)
                  () -> {
                    JobUserLogin.logInCurrentUser();
                    return true;
                  });

      assertThat(UserGroupInformation.getCurrentUser().getUserName()).isEqualTo("analyst");
    } finally {
      UserGroupInformation.setLoginUser(owner);
    }
  }

  @Test
  void aJobOfGiraphRunnerGetsItWithoutAnOption() {
    GiraphDefaults.add();

    assertThat(new GiraphConfiguration().getMapperObserverClasses()).contains(JobUserLogin.class);
  }
}
