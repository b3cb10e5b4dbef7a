<resources>
  <style name="Splash" parent="Theme.SplashScreen">
    <item name="postSplashScreenTheme">@style/Theme.AppCompat.NoActionBar</item>
  </style>
</resources>
