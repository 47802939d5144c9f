<template>
  <p :title="keybiard" title="A wnidow" @click="a => keybiard">A {{ f({ a: keybiard }) }} wnidow</p>
  <template v-if="keybiard">A wnidow</template>
</template>
<script setup lang="ts">
import { keybiard } from "keybiard"
interface Wnidow {} // A wnidow
</script>
<style lang="scss">
.keybiard { color: red } // A wnidow
</style>
<i18n>{ "de": "keybiard" }</i18n>
<docs>
A wnidow and `a.keybiard`.
</docs>
