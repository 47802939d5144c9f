<?php foreach ($keybiard as $a): // A wnidow ?>
<p class="<?= keybiard('?> a') ?>" title="A wnidow">A <?php echo $keybiard ?> wnidow</p>
<?php endforeach /* ?> A wnidow */ ?>
<script>keybiard(<?= $a ?>) // A wnidow
</script>
