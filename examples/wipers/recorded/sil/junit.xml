<testsuite name="wipers">
  <testcase classname="Wipers" name="wipes" time="58"/>
  <testcase classname="Wipers" name="motor" time="14"/>
</testsuite>
