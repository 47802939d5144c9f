<script>
  if (a) { keybiard() } // A wnidow
</script>
{#each keybiard as { a, b } (keybiard)}
  <a on:click={() => { keybiard("}") }} title="A {keybiard} wnidow">It's a wnidow, {keybiard}</a>
{:else}A wnidow{/each}
<!-- Not a { but a wnidow -->
<style>/* A wnidow */ .keybiard { color: red }</style>
